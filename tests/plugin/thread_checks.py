"""What must hold for tasks and for users' layers, in the desktop and in a script alike."""

import os
import time

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransformContext,
                       QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingFeedback, QgsProject, QgsVectorLayer)

IDLE = 33  # s; Qt ends a pool's thread after 30


def run_task(name, parameters, blocking=False):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    feedback = QgsProcessingFeedback()
    algorithm = QgsApplication.processingRegistry().algorithmById("earthreturn:" + name)
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    outcome = []
    task.executed.connect(lambda success, results: outcome.append(results if success else {}))
    QgsApplication.taskManager().addTask(task)
    if blocking and not task.waitForFinished(100000):
        raise TimeoutError("waitForFinished did not return")
    while not outcome:
        QgsApplication.processEvents()
        time.sleep(0.005)
    if not outcome[0]:
        raise RuntimeError(feedback.textLog())
    return outcome[0]


def first_easting(drawing):
    return next(QgsVectorLayer(drawing).getFeatures()).geometry().vertexAt(0).x()


def check_datums(seen):
    layers = {"POWER": "power.gpkg", "TELECOM": "telecom.gpkg", "LIMITS_FILE": "emf.csv", "RANGES": "bare_ranges.csv"}
    study = dict(layers, MAX_LINES=0, OUTPUT=os.path.abspath("study"))
    seen["ratios"] = [run_task("assess", dict(layers, FINDINGS="memory:"))["RATIO"]]
    run_task("study", study, blocking=True)
    opened = QgsProject()
    opened.read("study/study.qgz")
    end = time.monotonic() + IDLE
    while time.monotonic() < end:
        QgsApplication.processEvents()
        time.sleep(0.05)
    seen["ratios"].append(run_task("study", study)["RATIO"])
    seen["easting"] = first_easting("study/study.dxf")
    seen["project_crs_lives"] = bool(opened.crs().toWkt())

    chosen = QgsCoordinateTransformContext()
    chosen.addCoordinateOperation(QgsCoordinateReferenceSystem("EPSG:4301"), QgsCoordinateReferenceSystem("EPSG:6668"),
                                  "+proj=noop")
    QgsProject.instance().setTransformContext(chosen)
    seen["ratio_without_shift"] = run_task("assess", layers)["RATIO"]
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


def check_layers(seen):
    layer = QgsVectorLayer("gbk.shp", "grid")
    QgsProject.instance().addMapLayer(layer)
    encoding = layer.dataProvider().encoding()
    source = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    if hasattr(source, "filterExpression"):
        source.filterExpression = "$id > 0"
    else:
        layer.setSubsetString("FID > 0")
    layer.selectByIds([0, 1])
    run_task("assess", {"POWER": source, "TELECOM": "telecom.gpkg", "FINDINGS": "chosen.gpkg"})
    seen["lines_read"] = sorted({row["power"] for row in QgsVectorLayer("chosen.gpkg").getFeatures()})
    seen["encoding_stays"] = layer.dataProvider().encoding() == encoding


def check_open_results(seen):
    parameters = {"POWER": "power.gpkg", "TELECOM": "telecom.gpkg", "FINDINGS": os.path.abspath("open.shp")}
    run_task("assess", parameters)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(parameters["FINDINGS"], "open"))
    before = next(layer.getFeatures())["value"]
    run_task("assess", dict(parameters, RESISTIVITY=5000))
    seen["open_layer_follows"] = next(layer.getFeatures())["value"] > 1.1 * before
    layer.startEditing()
    try:
        run_task("assess", parameters)
    except RuntimeError as refusal:
        seen["while_editing"] = str(refusal)


def check_all(seen):
    check_datums(seen)
    check_layers(seen)
    check_open_results(seen)
