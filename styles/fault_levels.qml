<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Rendering" labelsEnabled="1" simplifyDrawingHints="0">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="fault_levels">
      <rule key="fault_levels0" symbol="0" label="Under 2 kA" filter="fault_a &lt; 2000"/>
      <rule key="fault_levels1" symbol="1" label="2 to 5 kA" filter="fault_a &gt;= 2000 AND fault_a &lt; 5000"/>
      <rule key="fault_levels2" symbol="2" label="5 to 10 kA" filter="fault_a &gt;= 5000 AND fault_a &lt; 10000"/>
      <rule key="fault_levels3" symbol="3" label="10 to 20 kA" filter="fault_a &gt;= 10000 AND fault_a &lt; 20000"/>
      <rule key="fault_levels4" symbol="4" label="20 kA and more" filter="fault_a &gt;= 20000"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="254,217,118,255"/>
          <Option type="QString" name="line_width" value="0.6"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="254,178,76,255"/>
          <Option type="QString" name="line_width" value="0.8"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="253,141,60,255"/>
          <Option type="QString" name="line_width" value="1.0"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="227,26,28,255"/>
          <Option type="QString" name="line_width" value="1.3"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option type="QString" name="line_color" value="128,0,38,255"/>
          <Option type="QString" name="line_width" value="1.7"/>
          <Option type="QString" name="line_style" value="solid"/>
          <Option type="QString" name="offset" value="0"/>
          <Option type="QString" name="capstyle" value="flat"/>
          <Option type="QString" name="joinstyle" value="round"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="round(fault_a / 1000, 1) || ' kA'" isExpression="1" fontFamily="Noto Sans CJK SC" fontSize="8" textColor="30,30,30,255" textOpacity="1" allowHtml="0" multilineHeight="0.85">
        <text-buffer bufferDraw="1" bufferSize="0.7" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <placement placement="2" placementFlags="14" dist="1.8" distUnits="MM" priority="5" overrunDistance="25" overrunDistanceUnit="MM"/>
      <rendering drawLabels="1" obstacle="0" scaleVisibility="1" scaleMin="0" scaleMax="50000"/>
    </settings>
  </labeling>
</qgis>
