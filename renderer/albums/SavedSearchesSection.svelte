<script lang="ts">
  const name = 'SavedSearchesSection';
</script>

<div data-part={name}></div>
