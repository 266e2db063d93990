/**
 * Perl for ExifTool's config file. Told `IgnoreTags=all`, ExifTool still decodes every EXIF, maker
 * note and composite tag, and only then drops those that were not requested. This passes over them
 * beforehand, unless reading one could affect another. The answer is the same, and commands without
 * that option are left alone.
 */
export const tagSkippingConfig = String.raw`
{
    my $getTagInfo = \&Image::ExifTool::GetTagInfo;
    my $exifTable = \%Image::ExifTool::Exif::Main;
    my $compositeTable = \%Image::ExifTool::Composite;
    my $makerNoteId = 0x927c;
    my @effects = qw(Condition DataMember IsOffset OffsetPair RawConv SubDirectory);
    my %plainNames;

    # In some binary tables, one tag's value tells where the next one lies.
    my $hasFixedLayout = sub {
        my $table = shift;
        my @ids = Image::ExifTool::TagTableKeys($table);
        my @infos = map { Image::ExifTool::GetTagInfoList($table, $_) } @ids;
        return not grep { $$_{Hook} or ($$_{Format} || '') =~ /^var_|\$val/ } @infos;
    };

    # The names found so far, for a table whose tags may be passed over; else false.
    my $namesIn = sub {
        my $table = shift;
        return {} if $table == $exifTable or $table == $compositeTable;
        my $isMakerNote = $$table{GROUPS} && ($$table{GROUPS}{0} || '') eq 'MakerNotes';
        return $isMakerNote && $hasFixedLayout->($table) ? {} : 0;
    };

    my $plainName = sub {
        my $info = shift;
        return '' if ref $info ne 'HASH';
        return '' if not $$info{IsComposite} and grep $$info{$_}, @effects;
        return lc $$info{Name};
    };

    no warnings 'redefine';
    *Image::ExifTool::GetTagInfo = sub ($$$;$$$) {
        my ($self, $table, $id) = @_;
        my $ignored = $$self{OPTIONS}{IgnoreTags};
        goto &$getTagInfo unless $ignored and $$ignored{all} and not $$self{IsWriting};
        my $names = $plainNames{$table} //= $namesIn->($table) or goto &$getTagInfo;
        # Under -fast2 a maker note is not read, but a hundred conditions would be tried to name it.
        return undef
            if $id eq $makerNoteId and $table == $exifTable and ($$self{OPTIONS}{FastScan} || 0) > 1;
        my $name = $$names{$id} //= $plainName->($$table{$id});
        goto &$getTagInfo if not $name or $$self{REQ_TAG_LOOKUP}{$name};
        return undef;
    };
}
1;
`;
