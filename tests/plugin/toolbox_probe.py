"""Uses the algorithms as the toolbox, batch mode and the model designer do."""

import os

import processing
import qgis.utils
from probing import FOLDER, pause, probe, sample, screenshot, wait_for
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import (QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsProcessingModelAlgorithm,
                       QgsProcessingModelChildAlgorithm, QgsProcessingModelChildParameterSource,
                       QgsProcessingModelOutput, QgsProject, QgsProxyProgressTask, QgsVectorLayer)
from qgis.PyQt import sip
from qgis.utils import iface

LAYERS = {"POWER": sample("power.geojson"), "TELECOM": sample("telecom.geojson")}
REGISTRY = QgsApplication.processingRegistry()


def run_in_batch():
    dialog = BatchAlgorithmDialog(REGISTRY.createAlgorithmById("earthreturn:approaches"), iface.mainWindow())
    panel = dialog.mainWidget()
    while panel.batchRowCount() < 2:
        panel.addRow()
    paths = [os.path.join(FOLDER, f"batch{row}.gpkg") for row in range(2)]
    for row, separation in enumerate([5000, 300]):
        for key, value in {**LAYERS, "MAX_SEPARATION": separation}.items():
            panel.wrappers[row][panel.parameter_to_column[key]].setParameterValue(value, processing.createContext())
        for key in ["SECTIONS", "CROSSINGS"]:
            panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column[key]).setValue(paths[row])
    dialog.runAlgorithm()
    wait_for(lambda: all(map(os.path.exists, paths)))  # newer versions of QGIS run a batch in the background
    pause(0.5)
    for task in QgsApplication.taskManager().activeTasks():  # 3.44 leaves any batch's running, and then will not quit
        if task.inherits("QgsProxyProgressTask"):
            sip.cast(task, QgsProxyProgressTask).finalize(True)
    return [QgsVectorLayer(path + "|layername=sections").featureCount() for path in paths]


def run_in_model():
    source = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("model")
    first = QgsProcessingModelChildAlgorithm("earthreturn:assess")
    first.setChildId("assess")
    for key, value in LAYERS.items():
        first.addParameterSources(key, [source.fromStaticValue(value)])
    second = QgsProcessingModelChildAlgorithm("native:extractbyexpression")
    second.setChildId("failing")
    second.addParameterSources("INPUT", [source.fromChildOutput("assess", "STRETCHES")])
    second.addParameterSources("EXPRESSION", [source.fromStaticValue("ratio > 1")])
    output = QgsProcessingModelOutput("out")
    output.setChildId("failing")
    output.setChildOutputName("OUTPUT")
    second.setModelOutputs({"out": output})
    model.addChildAlgorithm(first)
    model.addChildAlgorithm(second)
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()
    return processing.run(model, {key: "memory:"})[key].featureCount()


def run_and_cancel():
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(feedback.cancel)
    path = os.path.join(FOLDER, "cancelled.gpkg")
    try:
        processing.run("earthreturn:assess", {**LAYERS, "FINDINGS": path}, feedback=feedback)
    except QgsProcessingException:
        pass
    return feedback.isCanceled() and not os.path.exists(path)


def steps(seen):
    project = QgsProject.instance()
    stored = os.path.join(FOLDER, "out.gpkg")
    outputs = {"FINDINGS": "TEMPORARY_OUTPUT", "STRETCHES": stored, "SECTIONS": stored, "CROSSINGS": "memory:"}
    processing.runAndLoadResults("earthreturn:assess", {**LAYERS, **outputs})
    seen["renderers"] = [layer.renderer().type() for layer in project.mapLayers().values() if layer.labelsEnabled()]
    seen["stored_style"] = QgsVectorLayer(stored + "|layername=stretches").labelsEnabled()
    seen["dialogs_without_help"] = []
    for algorithm in REGISTRY.providerById("earthreturn").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        if algorithm.name() == "assess":
            dialog.resize(900, 900)
            dialog.show()
            screenshot("dialog", dialog)
        explains = all(parameter.help() for parameter in algorithm.parameterDefinitions())
        if len(algorithm.shortHelpString()) < 50 or not explains or not os.path.exists(algorithm.helpUrl()[7:]):
            seen["dialogs_without_help"].append(algorithm.name())
        dialog.close()
    seen["batch_features"] = run_in_batch()
    seen["model_features"] = run_in_model()
    seen["cancelled_wrote_nothing"] = run_and_cancel()

    processing.run("earthreturn:study", {**LAYERS, "OUTPUT": os.path.join(FOLDER, "study")})
    project.setDirty(False)
    project.clear()
    iface.addProject(os.path.join(FOLDER, "study", "study.qgz"))
    layers = project.mapLayers().values()
    seen["project_layers_valid"] = len(layers) > 8 and all(layer.isValid() for layer in layers)
    screenshot("project")

    qgis.utils.unloadPlugin("earthreturn")
    pause(0.2)
    seen["unloaded"] = REGISTRY.providerById("earthreturn") is None
    qgis.utils.loadPlugin("earthreturn")
    qgis.utils.startPlugin("earthreturn")
    seen["reloaded"] = REGISTRY.algorithmById("earthreturn:assess") is not None


probe(steps)
