scripts += files('compatibility.sh', 'docs.sh', 'installed.sh', 'layers.sh')
