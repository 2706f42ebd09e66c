packages:
  - packages/*
  - playground
  - test
  - bench

# Their binaries arrive as optional dependencies, so none needs its install script.
allowBuilds:
  '@vscode/vsce-sign': false
  esbuild: false
  keytar: false
  sharp: false
  workerd: false
