"""Trains: several stages from a motor to a load, on their shafts."""
