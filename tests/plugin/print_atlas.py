"""Prints the atlas of a project into a PDF, and the scale of each page to the output."""

import os
import sys

from qgis.core import QgsApplication, QgsLayoutExporter, QgsProject, QgsRenderContext

application = QgsApplication([], True)
application.initQgis()
QgsProject.instance().read(sys.argv[1])
layout = QgsProject.instance().layoutManager().printLayouts()[0]
atlas = layout.atlas()
atlas.beginRender()
while atlas.next():
    print(layout.referenceMap().scale(), flush=True)
atlas.endRender()
settings = QgsLayoutExporter.PdfExportSettings()
settings.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
result, _ = QgsLayoutExporter.exportToPdf(atlas, sys.argv[2], settings)
os._exit(int(result))
