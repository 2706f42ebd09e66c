packages:
  - packages/*
  - playground
  - examples/*
  - test
  - bench

# The optional peers include whole frameworks, which only integration/ needs.
autoInstallPeers: false

# Their binaries arrive as optional dependencies, so none needs its install script.
allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  keytar: false
  sharp: false
  workerd: false
