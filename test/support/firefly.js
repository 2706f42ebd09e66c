export const FIREFLY = {
  'app.ctn': "@malcolm: Human\n    - setName('Reynolds')\n@firefly: SpaceShip(@malcolm)\n",
  'src/Human.ts':
    "export class Human {\n  name = ''\n  setName(name: string): void { this.name = name }\n}\n",
  'src/SpaceShip.ts': `import type { Human } from './Human.js'
export class SpaceShip {
  captain: Human
  constructor(captain: Human) { this.captain = captain }
  ayeAye(): string { return 'aye aye captain ' + this.captain.name }
}
`,
  'main.ts': "import container from './app.ctn'\nconsole.log(container.firefly.ayeAye())\n",
}
