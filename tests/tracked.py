"""Tracked changes settled by the rules of the format, and by LibreOffice."""

import shutil
import subprocess

from tests.support import W, part_of, require, spaced

_MACRO = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">
Sub Settle(source, action, target)
  Dim hidden(0) As New com.sun.star.beans.PropertyValue, saving(1) As New com.sun.star.beans.PropertyValue
  hidden(0).Name = "Hidden" : hidden(0).Value = True
  saving(0).Name = "FilterName" : saving(0).Value = "Text (encoded)"
  saving(1).Name = "FilterOptions" : saving(1).Value = "UTF8"
  document = StarDesktop.loadComponentFromURL(source, "_blank", 0, hidden())
  createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch( _
    document.CurrentController.Frame, ".uno:" + action + "AllTrackedChanges", "", 0, Array())
  document.storeToURL(target, saving())
  document.close(True)
End Sub
</script:module>"""


def settled(package, *, accept):
    """The paragraphs that are left, empty ones aside."""
    body, lost = part_of(package), f"{W}del" if accept else f"{W}ins"
    for row in [row for row in body.iter(f"{W}tr") if row.find(f"{W}trPr/{lost}") is not None]:
        row.getparent().remove(row)
    text = ""
    for paragraph in body.iter(f"{W}p"):
        for run in paragraph.iter(f"{W}r"):
            if run.getparent().tag != lost:
                text += "".join(" " if each.tag == f"{W}tab" else each.text or "" for each in run)
        text += "" if paragraph.find(f"{W}pPr/{W}rPr/{lost}") is not None and paragraph.getnext() is not None else "\n"
    return [line for line in spaced(text).split("\n") if line]


def settled_in_libreoffice(package, folder):
    """The text after rejecting all changes, and after accepting them."""
    program = shutil.which("soffice")
    require(program, "LibreOffice is not installed")
    office = [program, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    subprocess.run([*office, "--terminate_after_init"], check=True, capture_output=True, timeout=200)
    (folder / "profile/user/basic/Standard/Module1.xba").write_text(_MACRO, "utf-8")
    (folder / "diff.docx").write_bytes(package)
    source, targets = (folder / "diff.docx").as_uri(), {action: folder / action for action in ("Reject", "Accept")}
    macros = [
        f'macro:///Standard.Module1.Settle("{source}","{key}","{path.as_uri()}")' for key, path in targets.items()
    ]
    subprocess.run([*office, *macros], check=True, capture_output=True, timeout=200)
    return [path.read_text("utf-8-sig") for path in targets.values()]
