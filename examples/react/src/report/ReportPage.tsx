import { getReport } from '../../app.ctn'
import { useApp } from '../scopes.ts'

export default function ReportPage() {
  return <p>{useApp(getReport).text}</p>
}
