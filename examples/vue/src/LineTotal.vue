<script setup lang="ts">
import { getLine } from '../app.ctn'
import { useLine } from './scopes.ts'

const line = useLine(getLine)
</script>

<template>
  <button class="total" @click="line.count.value++">{{ line.text }}</button>
</template>
