library_sources += files(
  'adjacency.c',
  'attributes.c',
  'draft.c',
  'edge_list.c',
  'equipment.c',
  'formats.c',
  'gml.c',
  'gnpy.c',
  'graphml.c',
  'json.c',
  'lengths.c',
  'net2plan.c',
  'networkx_list.c',
  'node_link.c',
  'nodes.c',
  'positions.c',
  'resolve.c',
  'site_workbook.c',
  'sndlib.c',
  'sndlib_xml.c',
  'topology.c',
  'topology_text.c',
  'xml_formats.c',
)

topology_entries = ''
foreach name : ['usnet', 'usnet-long', 'nsfnet', 'nsfnet-21', 'cost239', 'cost239-ptrnet',
                'jpn48', 'conus', 'six-node']
  text = fs.read('../../../topologies' / name + '.txt').replace('"', '\\"').replace('\n', '\\n')
  topology_entries += '    {"@0@", "@1@"},\n'.format(name, text)
endforeach
library_sources += configure_file(input: 'builtin.c.in', output: 'builtin.c',
  configuration: {'entries': topology_entries})
