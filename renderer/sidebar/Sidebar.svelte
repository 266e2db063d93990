<script lang="ts">
  const name = 'Sidebar';
</script>

<div data-part={name}></div>
