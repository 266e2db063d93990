/**
 * Perl for ExifTool's config file. Told `IgnoreTags=all`, ExifTool still decodes every EXIF tag, and
 * only then drops those that were not requested. This passes over them beforehand, unless reading
 * one could affect another. The answer is the same, and commands without that option are left alone.
 */
export const tagSkippingConfig = String.raw`
{
    my $getTagInfo = \&Image::ExifTool::GetTagInfo;
    my $exifTable = \%Image::ExifTool::Exif::Main;
    my $makerNoteId = 0x927c;
    my @effects = qw(Condition DataMember IsOffset OffsetPair RawConv SubDirectory);
    my %plainNames;

    my $plainName = sub {
        my $info = shift;
        return '' if ref $info ne 'HASH' or grep $$info{$_}, @effects;
        return lc $$info{Name};
    };

    no warnings 'redefine';
    *Image::ExifTool::GetTagInfo = sub ($$$;$$$) {
        my ($self, $table, $id) = @_;
        my $ignored = $table == $exifTable && $$self{OPTIONS}{IgnoreTags};
        goto &$getTagInfo unless $ignored and $$ignored{all} and not $$self{IsWriting};
        # Under -fast2 a maker note is not read, but a hundred conditions would be tried to name it.
        return undef if $id eq $makerNoteId and ($$self{OPTIONS}{FastScan} || 0) > 1;
        my $name = $plainNames{$id} //= $plainName->($$table{$id});
        goto &$getTagInfo if not $name or $$self{REQ_TAG_LOOKUP}{$name};
        return undef;
    };
}
1;
`;
