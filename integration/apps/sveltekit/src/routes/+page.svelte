<script lang="ts">
  import container from '../../app.ctn'

  let { data } = $props()
  let count = $state(0)
</script>

<p id="db">{data.db}</p>
<button id="counter" onclick={() => count++}>{container.banner.text} {count}</button>
