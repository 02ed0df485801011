"""A train as it is made: its stages' own products, put on shafts."""

from gearcad.drives.train.product.train import TrainProduct

__all__ = ["TrainProduct"]
