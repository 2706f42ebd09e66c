<script setup lang="ts">
import { getNote } from '../app.ctn'
import { useLine } from './scopes.ts'

const { text, hint } = useLine(getNote)
</script>

<template>
  <input v-model="text" :placeholder="hint" />
</template>
