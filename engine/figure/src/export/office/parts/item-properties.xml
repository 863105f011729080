<ds:datastoreItem xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"
    ds:itemID="{1E2F339F-49B2-4347-AD6A-A11022C78D3C}"/>
