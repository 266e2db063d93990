<script lang="ts">
  const name = 'AlbumsSection';
</script>

<div data-part={name}></div>
