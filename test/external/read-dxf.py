"""Prints, as JSON, what ezdxf finds in a drawing."""
import bisect
import json
import sys

import ezdxf
import ezdxf.path
import ezdxf.recover

document = ezdxf.readfile(sys.argv[1])
recovered, _ = ezdxf.recover.readfile(sys.argv[1])
audit = document.audit()
model = document.modelspace()


def bulges(polyline):
    return [bulge for (bulge,) in polyline.get_points("b") if bulge]


def box(polyline):
    points = list(ezdxf.path.make_path(polyline).flattening(0.05))
    return [max(p[axis] for p in points) - min(p[axis] for p in points) for axis in (0, 1)]


def parts(space):
    for each in space:
        yield from each.virtual_entities() if each.dxftype() == "DIMENSION" else [each]


def ink(space):
    """Each text with its anchor and height, and each solid line as the middles of its chords."""
    texts, points = [], []
    for each in parts(space):
        if each.dxftype() == "TEXT":
            at = each.dxf.align_point if each.dxf.halign else each.dxf.insert
            texts.append((at.x, at.y, each.plain_text(), each.dxf.height))
        elif each.dxftype() == "LWPOLYLINE" and each.dxf.linetype.upper() == "BYLAYER":
            line = list(ezdxf.path.make_path(each).flattening(0.5))
            points += [tuple(a.lerp(b).vec2) for a, b in zip(line, line[1:])]
    return texts, points


def scale_of(viewport):
    return viewport.dxf.view_height / viewport.dxf.height


def height_of(place):
    return place[1]


def seen_through(viewport, places):
    """Of places in model space, from the lowest up, those that a viewport puts on the paper."""
    port, scale = viewport.dxf, scale_of(viewport)
    (cx, cy), (px, py) = port.view_center_point.vec2, port.center.vec2
    across, up = port.width * scale / 2, port.height * scale / 2
    first, last = (bisect.bisect(places, edge, key=height_of) for edge in (cy - up, cy + up))
    return [
        (px + (x - cx) / scale, py + (y - cy) / scale, *rest)
        for x, y, *rest in places[first:last]
        if abs(x - cx) <= across
    ]


model_texts, model_points = (sorted(places, key=height_of) for places in ink(model))


def logo_on(layout):
    """Each patch of ink as its left, right, bottom and top on the paper, and its colour."""
    patches = []
    for insert in layout.query('INSERT[name=="LOGO"]'):
        for each in insert.virtual_entities():
            (left, y), (right, _) = each.get_points("xy")
            half = each.dxf.const_width / 2
            patches.append([left, right, y - half, y + half, list(each.rgb)])
    return patches


def plotted(layout):
    """What a layout puts on paper, in mm from the bottom left."""
    texts, points = ink(layout)
    viewports = [each for each in layout.query("VIEWPORT") if each.dxf.id > 1]
    for viewport in viewports:
        shown = seen_through(viewport, model_texts)
        texts += [(x, y, text, height / scale_of(viewport)) for x, y, text, height in shown]
        points += seen_through(viewport, model_points)
    return {
        "name": layout.name,
        "paper": [layout.dxf.paper_width, layout.dxf.paper_height],
        "scales": [scale_of(each) for each in viewports],
        "texts": texts,
        "points": points,
        "logo": logo_on(layout),
    }


print(json.dumps({
    "layouts": [plotted(document.layout(name)) for name in document.layout_names_in_taborder()[1:]],
    "unplotted": [layer.dxf.name for layer in document.layers if not layer.dxf.plot],
    "faults": [entry.message for entry in audit.errors + audit.fixes],
    "units": document.header["$INSUNITS"],
    "weights": {layer.dxf.name: layer.dxf.lineweight for layer in document.layers},
    "concrete": [box(each) for each in model.query('LWPOLYLINE[layer=="CONCRETE"]')],
    "pulledOut": [{"bulges": bulges(each), "box": box(each)} for each in model.query('LWPOLYLINE[layer=="PULLED-OUT"]')],
    "dimensions": [
        {"measured": each.get_measurement(), "texts": [part.dxf.text for part in each.virtual_entities() if part.dxftype() == "TEXT"]}
        for each in model.query("DIMENSION")
    ],
    "texts": [each.plain_text() for each in model.query("TEXT")],
    "recoveredTexts": [each.plain_text() for each in recovered.modelspace().query("TEXT")],
}))
