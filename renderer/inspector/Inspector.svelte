<script lang="ts">
  const name = 'Inspector';
</script>

<div data-part={name}></div>
