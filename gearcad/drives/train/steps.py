"""The steps of the kind `train`. Its stages are products of their own kinds' steps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from gearcad.drives.train.keys import TrainKeys
from gearcad.making.product import AnyProduct
from gearcad.making.steps import Steps
from gearcad.sheets.drawings import Drawings

if TYPE_CHECKING:
    from gearcad.drives.train.geometry.parts import TrainDrive


def product_of(keys: TrainKeys) -> AnyProduct:
    from gearcad.drives.train.product import TrainProduct

    product: Any = TrainProduct(TRAIN, keys)
    return product


def _drive(keys: TrainKeys) -> Any:
    return product_of(keys).drive


def _drawings() -> Drawings[TrainDrive]:
    from gearcad.drives.train.sheets.drawings import train_drawings

    return train_drawings()


TRAIN: Steps[TrainKeys, TrainDrive] = Steps(TrainKeys, _drive, [], _drawings, check=lambda *_: [])
