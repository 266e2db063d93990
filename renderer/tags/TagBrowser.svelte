<script lang="ts">
  const name = 'TagBrowser';
</script>

<div data-part={name}></div>
