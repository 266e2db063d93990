<script lang="ts">
  const name = 'Lightkeep';
</script>

<h1>{name}</h1>
