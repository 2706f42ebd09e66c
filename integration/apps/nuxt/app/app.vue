<script setup lang="ts">
import container from '~~/app.ctn'

const count = ref(0)
const { text } = container.banner
const { zone } = container.clock
const { data } = await useFetch('/visit')
</script>

<template>
  <p id="db" :title="zone">{{ data?.db }}</p>
  <button id="counter" @click="count++">{{ text }} {{ count }}</button>
</template>
