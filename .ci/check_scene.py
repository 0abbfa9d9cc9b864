"""Opens result folders under pvbatch in each way that a user would, and checks what is shown.

The pictures are left in the working folder.
"""

import json
import runpy
import shutil
import sys
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy
from paraview import servermanager, simple
from vtkmodules.vtkIOImage import vtkPNGReader

STILL_TABS = {"two-zone", "stress-fan", "shifted-origin", "rankine", "rankine-passive"}
STILL_TABS |= {"three-zones", "stress-field", "improved-stress-field"}
WINDOW = [1000, 700]


def pixels(name: str) -> Any:
    """Rows from the bottom up, of red, green and blue."""
    reader = vtkPNGReader()
    reader.SetFileName(name)
    reader.Update()
    width, height, _ = reader.GetOutput().GetDimensions()
    values = numpy.frombuffer(reader.GetOutput().GetPointData().GetScalars(), numpy.uint8)
    return values.reshape(height, width, -1)[:, :, :3].astype(int)


def check_picture(name: str, is_loaded: bool = True) -> Any:
    image = pixels(name)
    height = len(image)
    middle, top = image[height // 4 : -height // 6], image[-height // 12 :]
    assert (image[0, 0] == 255).all(), f"{name} is not on white"
    assert (middle.min(axis=2) < 250).mean() > 0.1, f"{name} shows no ground"
    coloured = (numpy.ptp(middle, axis=2) > 50).mean()
    assert coloured > 0.01 or not is_loaded, f"{name} shows no coloured field"
    assert (top.max(axis=2) < 120).sum() > 200, f"{name} has no title"
    assert (middle[:, [0, -1]] == 255).all(), f"{name} is cut off at the side"
    return image


def picture(view: Any, name: str, time: float) -> Any:
    animation = simple.GetAnimationScene()
    animation.AnimationTime = time * animation.EndTime
    simple.SaveScreenshot(name, view)
    return check_picture(name, is_loaded=time > 0)


def check_properties(state: Path) -> None:
    """ParaView passes over a property that it does not know, without a word."""
    manager = servermanager.ProxyManager().SMProxyManager
    for proxy in ElementTree.parse(state).iterfind("ServerManagerState/Proxy"):
        prototype = manager.GetPrototypeProxy(proxy.attrib["group"], proxy.attrib["type"])
        for name in (one.attrib["name"] for one in proxy.iterfind("Property")):
            assert prototype.GetProperty(name), f"{proxy.attrib['type']} has no {name}"


def check_tab(view: Any, stem: str, moves: bool, has_arrows: bool) -> str:
    """Gives its title."""
    view.ViewSize = WINDOW
    simple.GetAnimationScene().ViewModules = [view]
    first, last = picture(view, f"{stem}.png", 0), picture(view, f"{stem} moved.png", 1)
    changed = (abs(first - last).max(axis=2) > 30).mean()
    assert (changed > 0.005) == moves, f"{stem}: {changed:.2%} of the picture changes"

    names = {source: name.split(": ")[-1] for (name, _), source in simple.GetSources().items()}
    shown = [one for one in view.Representations if one.Visibility]
    items = {names[one.Input]: one for one in shown if one.GetProperty("Input")}
    legends = [one.LookupTable for one in shown if not one.GetProperty("Input")]
    for name, display in items.items():
        if display.GetProperty("LookupTable"):
            assert display.Input.GetDataInformation().GetNumberOfCells() > 0, f"{name} is empty"
            assert display.LookupTable in [None, *legends], f"{name} has no legend"
    assert view.AxesGrid.Visibility or "scale" in items, f"{stem} has no scale"
    assert "load" in items or "footing" not in items, f"{stem} has no load"
    assert ("velocity arrows" in items) == has_arrows, f"{stem}: arrows"
    return str(items["title"].Input.Text)


def check_state(folder: Path, command: str) -> None:
    """The state is all that is mailed."""
    state = Path(shutil.copy(folder / "scene.pvsm", "mailed.pvsm"))
    simple.LoadState(str(state))
    check_properties(state)
    titles = []
    for (name, _), layout in simple.GetLayouts().items():
        moves = command != "footing" and name not in STILL_TABS
        view = simple.GetViewsInLayout(layout)[0]
        titles.append(
            check_tab(view, f"{folder.name} {name}", moves, moves and command != "settle")
        )
    result = json.loads((folder / "result.json").read_text())
    assert len(set(titles)) == len(titles) >= len(result.get("steps", [None])), titles


def check_node_order(source: Any) -> None:
    """VTK places each node of a straight Lagrange tetrahedron by its number."""
    cell = servermanager.Fetch(source).GetCell(0)
    if cell.GetCellDimension() < 3:
        return
    points = [cell.GetPoints().GetPoint(i) for i in range(cell.GetNumberOfPoints())]
    shares = cell.GetParametricCoords()
    for i, point in enumerate(points):
        for axis, origin in enumerate(points[0]):
            steps = (shares[3 * i + k] * (points[k + 1][axis] - origin) for k in range(3))
            assert abs(origin + sum(steps) - point[axis]) < 1e-9, f"node {i} is misplaced"


def check_data_files(folder: Path) -> None:
    for file in [*folder.glob("*.vt[upm]"), *folder.glob("*.pvd")]:
        source = simple.OpenDataFile(str(file))
        source.UpdatePipeline()
        assert source.GetDataInformation().GetNumberOfCells() > 0, f"{file} is empty"
        if file.name == "upper.vtu":
            check_node_order(source)
        simple.Delete(source)

    view = simple.CreateView("RenderView", ViewSize=WINDOW)
    display = simple.Show(simple.OpenDataFile(str(folder / "result.vtm")), view)
    assert display.ColorArrayName[1], "result.vtm opens with no colours"
    simple.ResetCamera(view)
    name = f"{folder.name} result.png"
    simple.SaveScreenshot(name, view)
    red, _, blue = numpy.moveaxis(pixels(name), 2, 0)
    assert (red > blue + 40).mean() > 0.002, "the mechanism is lost in result.vtm"


def check_script(folder: Path) -> None:
    """It runs after the state was loaded once, as when a user opens a second result."""
    sys.argv[1:] = [f"{folder.name}.png", "0.5"]
    runpy.run_path(str(folder / "view.py"))
    check_picture(sys.argv[1])


def main() -> None:
    for folder in [Path(word) for word in sys.argv[1:]]:
        command = json.loads((folder / "result.json").read_text())["command"]
        check_state(folder, command)
        if command != "derive":  # its many tabs load slowly, and a film tries its script
            check_script(folder)
        check_data_files(folder)
        simple.ResetSession()
        print(f"{folder.name}: the scene is whole")


main()
