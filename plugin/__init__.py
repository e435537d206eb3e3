"""Loads EarthReturn's C++ library into the QGIS desktop or qgis_process."""

import configparser
import ctypes
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsMessageLog
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QT_VERSION_STR

FOLDER = Path(__file__).parent
MISMATCH = {
    "en": "EarthReturn was built for QGIS {built}, and this is QGIS {running}. "
    "To build it for this one, run scripts/package in its source, and install the ZIP that it names. "
    "On Windows, follow docs/installing.md.",
    "zh": "EarthReturn 是为 QGIS {built} 编译的，而当前为 QGIS {running}。"
    "请在其源代码中运行 scripts/package，并安装它给出的 ZIP。在 Windows 上请按 docs/installing.md 操作。",
}
UNLOADABLE = {
    "en": "EarthReturn's library cannot be loaded: {reason}. "
    "Install the package for this system with what it needs, or build the plugin from its source.",
    "zh": "无法加载 EarthReturn 的程序库：{reason}。请安装适用于本系统的安装包及其依赖，或从源代码编译。",
}


def open_library() -> ctypes.CDLL | str:
    """The library for the running QGIS, or the reason why there is none."""
    language = "zh" if QgsApplication.locale().startswith("zh") else "en"
    metadata = configparser.ConfigParser()
    metadata.read(FOLDER / "metadata.txt", encoding="utf-8")
    libraries = {path.parent.name: path for path in FOLDER.glob("lib/*/" + metadata["general"]["library"])}
    running = Qgis.version().split("-")[0] + ("-qt6" if QT_VERSION_STR.startswith("6") else "")
    if running not in libraries:
        return MISMATCH[language].format(built=", ".join(sorted(libraries)) or "–", running=running)
    try:
        return ctypes.CDLL(str(libraries[running]))
    except OSError as error:
        return UNLOADABLE[language].format(reason=error)


class Loader:
    """Passes QGIS's plugin calls on to the library."""

    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.library = open_library()

    def initProcessing(self) -> None:
        if not isinstance(self.library, str):
            self.library.earthreturnAddProvider()
        elif self.iface is None:
            print(self.library, flush=True)

    def initGui(self) -> None:
        assert self.iface is not None
        self.initProcessing()
        if isinstance(self.library, str):
            QgsMessageLog.logMessage(self.library, "EarthReturn")
            self.iface.messageBar().pushCritical("EarthReturn", self.library)
        else:
            address = ctypes.c_void_p(sip.unwrapinstance(self.iface))
            self.library.earthreturnAddInterface(address, str(FOLDER).encode())

    def unload(self) -> None:
        if not isinstance(self.library, str):
            self.library.earthreturnUnload()


def classFactory(iface: QgisInterface | None) -> Loader:
    return Loader(iface)
