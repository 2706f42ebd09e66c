<script setup lang="ts">
import { getBasket, getOpenLine } from '../app.ctn'
import LineNote from './LineNote.vue'
import LineTotal from './LineTotal.vue'
import { LineScope, useApp } from './scopes.ts'

const { products } = useApp(getBasket)
const openLine = useApp(getOpenLine)
</script>

<template>
  <LineScope v-for="product in products" :key="product" :open="() => openLine(product)">
    <p><LineTotal /> <LineNote /> <button @click="products.delete(product)">Remove</button></p>
  </LineScope>
</template>
