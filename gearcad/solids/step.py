"""STEP files of single solids and of named assemblies."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.STEPControl import STEPControl_AsIs
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from gearcad.errors import BuildError
from gearcad.geometry.arrays import Array
from gearcad.language import Phrase
from gearcad.solids.kernel_geometry import transformation

# Points are most of a file. Cut to 1e-9 mm, a hundredth of what the kernel tells apart, each fits
# on one line.
_NUMBER = rb"\s*(-?\d+\.\d{0,9}+)\d*+\s*"
_POINT = re.compile(rb" = CARTESIAN_POINT\('',\(" + rb",".join([_NUMBER] * 3) + rb"\)\s*\)\s*;")


class Component(NamedTuple):
    name: str
    solid: Any
    placements: Sequence[Array] = ()


def write_step(path: Path, components: Sequence[Component]) -> None:
    """Write one solid as it stands, or components at their placements as an assembly."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    assembly = _named(shapes.NewShape(), path.stem) if components[0].placements else None
    for name, solid, placements in components:
        label = _named(shapes.AddShape(solid, False), name)
        for index, placement in enumerate(placements, 1):
            location = TopLoc_Location(transformation(placement))
            instance = shapes.AddComponent(assembly, label, location)
            _named(instance, name if len(placements) == 1 else f"{name}-{index}")
    shapes.UpdateAssemblies()
    with _settings():
        writer = STEPCAFControl_Writer()
        for mode in (writer.SetColorMode, writer.SetLayerMode, writer.SetPropsMode):
            mode(False)
        written = writer.Transfer(document, STEPControl_AsIs) and (
            writer.Write(str(path)) == IFSelect_RetDone
        )
    if not written:
        raise BuildError(Phrase("the kernel could not write {file}", file=path.name))
    path.write_bytes(_compact(path.read_bytes()))


def _compact(text: bytes) -> bytes:
    """Without the kernel's padding. The only names in a file are gearcad's own."""
    text = _POINT.sub(rb"=CARTESIAN_POINT('',(\1,\2,\3));", text).replace(b" = ", b"=")
    return text.replace(b"\n    ", b"\n").replace(b"\n  ", b"\n")


def _named(label: Any, name: str) -> Any:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
    return label


@contextmanager
def _settings() -> Iterator[None]:
    """Quieten the kernel and leave out the parameter curves, which readers work out themselves.

    The settings are global, so they are put back for a program that also uses cadquery.
    """
    STEPCAFControl_Controller.Init_s()
    key = "write.surfacecurve.mode"
    printers = [(p, p.GetTraceLevel()) for p in Message.DefaultMessenger_s().Printers()]
    previous = Interface_Static.IVal_s(key)
    Interface_Static.SetIVal_s(key, 0)
    for printer, _ in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    try:
        yield
    finally:
        Interface_Static.SetIVal_s(key, previous)
        for printer, level in printers:
            printer.SetTraceLevel(level)
