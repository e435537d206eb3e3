"""Helpers for the scripts that hosts_test runs inside the QGIS desktop."""

import json
import os
import time
import traceback

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QLabel, QPushButton, QWidget
from qgis.utils import iface

FOLDER = os.getcwd()


def sample(name):
    return os.path.join(os.environ["SAMPLES"], name)


def wait_for(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("The condition never came true")
        QgsApplication.processEvents()
        time.sleep(0.005)


def pause(seconds):
    end = time.monotonic() + seconds
    wait_for(lambda: time.monotonic() > end)


def part(kind, name=""):
    dock = iface.mainWindow().findChild(QDockWidget, "earthreturnDock")
    return sip.cast(dock.findChild(QWidget, name), kind) if name else dock.findChild(kind)


def settled(label="verdict"):
    wait_for(lambda: part(QLabel, label).property("state") != "busy")
    return part(QLabel, label).property("state")


def press(button):
    part(QPushButton, button).click()


def layer_of(key):
    return part(QgsMapLayerComboBox, key).currentLayer()


def live_layer(table):
    layers = QgsProject.instance().mapLayers().values()
    return next(own for own in layers if own.customProperty("earthreturn/live") == table)


def screenshot(name, widget=None):
    pause(0.7)
    iface.mapCanvas().waitWhileRendering()
    pause(0.2)
    os.makedirs(os.environ["SCREENSHOTS"], exist_ok=True)
    (widget or iface.mainWindow()).grab().save(os.path.join(os.environ["SCREENSHOTS"], name + ".png"))


def probe(steps):
    """Calls steps(seen) once QGIS is up, saves what it saw, and quits."""
    def run():
        seen = {}
        try:
            iface.mainWindow().setGeometry(0, 0, 1600, 1000)
            steps(seen)
        except Exception:
            seen["error"] = traceback.format_exc()
        with open(os.path.join(FOLDER, "seen.json"), "w", encoding="utf-8") as file:
            json.dump(seen, file)
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        QgsProject.instance().clear()
        iface.actionExit().trigger()
    QTimer.singleShot(500, run)
