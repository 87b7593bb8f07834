"""Events and their search pipes as GPX 1.1 and KML 2.2, for a phone's map."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent  # nosec B405 # only writes

import numpy as np

from .presentation import tr

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


@dataclass(frozen=True, eq=False)
class Place:
    name: str
    description: str
    lon_lat: np.ndarray
    """WGS 84 degrees, shape (points, 2)."""


@dataclass(frozen=True)
class Visit:
    """One event: where to start, the pipes in search order, and the search circle if it has one."""

    start: Place
    pipes: tuple[Place, ...]
    circle: Place | None


def write_gpx(visits: Sequence[Visit], path: Path) -> None:
    """A waypoint for each event and a track for each search pipe."""
    root = Element("gpx", version="1.1", creator="SICAMS", xmlns="http://www.topografix.com/GPX/1/1")
    for visit in visits:
        waypoint = _gpx_point(root, "wpt", visit.start.lon_lat[0])
        _texts(waypoint, name=visit.start.name, desc=visit.start.description)
    for pipe in (pipe for visit in visits for pipe in visit.pipes):
        segment = SubElement(_texts(SubElement(root, "trk"), name=pipe.name, desc=pipe.description), "trkseg")
        for point in pipe.lon_lat:
            _gpx_point(segment, "trkpt", point)
    _save(root, path)


def write_kml(visits: Sequence[Visit], path: Path) -> None:
    """A folder for each event."""
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = _texts(SubElement(root, "Document"), name=tr("Leak search"))
    for style, (abgr, width) in {
        "first": ("ff1f14c9", 7),
        "pipe": ("ff3c8dfd", 5),
        "circle": ("ff005ed5", 2),
    }.items():
        _texts(SubElement(SubElement(document, "Style", id=style), "LineStyle"), color=abgr, width=str(width))
    for visit in visits:
        folder = _texts(SubElement(document, "Folder"), name=visit.start.name)
        _placemark(folder, visit.start, "")
        for number, pipe in enumerate(visit.pipes):
            _placemark(folder, pipe, "pipe" if number else "first")
        if visit.circle:
            _placemark(folder, visit.circle, "circle")
    _save(root, path)


def _gpx_point(parent: Element, tag: str, lon_lat: np.ndarray) -> Element:
    return SubElement(parent, tag, lat=f"{lon_lat[1]:.7f}", lon=f"{lon_lat[0]:.7f}")


def _placemark(folder: Element, place: Place, line_style: str) -> None:
    # Viewers show a description as HTML, so it is escaped once more than the XML needs.
    mark = _texts(
        SubElement(folder, "Placemark"), name=place.name, description=html.escape(place.description)
    )
    coordinates = " ".join(f"{lon:.7f},{lat:.7f}" for lon, lat in place.lon_lat)
    if line_style:
        _texts(mark, styleUrl=f"#{line_style}")
        _texts(SubElement(mark, "LineString"), tessellate="1", coordinates=coordinates)
    else:
        _texts(SubElement(mark, "Point"), coordinates=coordinates)


def _texts(parent: Element, **children: str) -> Element:
    for tag, text in children.items():
        SubElement(parent, tag).text = _NOT_XML.sub(" ", text)
    return parent


def _save(root: Element, path: Path) -> None:
    indent(root)
    ElementTree(root).write(path, encoding="UTF-8", xml_declaration=True)
