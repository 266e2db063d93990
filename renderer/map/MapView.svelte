<script lang="ts">
  const name = 'MapView';
</script>

<div data-part={name}></div>
