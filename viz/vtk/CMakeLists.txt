# Without COMPONENTS the search fails for lack of Qt.
find_package(VTK 9 REQUIRED COMPONENTS CommonCore CommonDataModel IOCore IOXML IOXMLParser)
slipline_component(vtk PUBLIC slipline::model
                   PRIVATE VTK::CommonCore VTK::CommonDataModel VTK::IOCore VTK::IOXML
                           VTK::IOXMLParser)
