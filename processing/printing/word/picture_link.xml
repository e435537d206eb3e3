<Relationship Id="picture%1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image" Target="media/%2"/>
