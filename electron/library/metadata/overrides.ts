/**
 * XMP cannot say "this photo has no caption", and a file that is never rewritten keeps its old one.
 * So a sidecar lists, in this tag, the fields for which it alone speaks.
 */
export const overridesTag = 'XMP-lightkeep:Overrides';

/** Teaches ExifTool the tag. Naming a config file also keeps it from running the user's own. */
export const overridesConfig = `
%Image::ExifTool::UserDefined = (
    'Image::ExifTool::XMP::Main' => {
        lightkeep => { SubDirectory => { TagTable => 'Image::ExifTool::UserDefined::lightkeep' } },
    },
);
%Image::ExifTool::UserDefined::lightkeep = (
    GROUPS => { 0 => 'XMP', 1 => 'XMP-lightkeep', 2 => 'Other' },
    NAMESPACE => { lightkeep => 'urn:lightkeep:xmp:1/' },
    WRITABLE => 'string',
    Overrides => { List => 'Bag' },
);
1;
`;
