<script lang="ts">
  const name = 'SearchBar';
</script>

<div data-part={name}></div>
