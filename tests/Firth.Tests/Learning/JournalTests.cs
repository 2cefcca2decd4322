using System.Text;
using CsCheck;
using Firth.Learning;
using Firth.Memory.Journaling;
using Firth.Text;

namespace Firth.Tests.Learning;

public sealed class JournalTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string JournalPath => _folder["model.corrections"];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_journal_of_version_1_opens()
    {
        File.WriteAllText(JournalPath, "firth-corrections\t1\tes\ten\taded0ecc\n"
            + "learn\t2\t2026-12-21T06:26:20Z\tPica la cebolla y el ajo.\tChop the shallot and the garlic."
            + "\t6ade2f28\t0-0 1-1 2-2 3-3 4-4 5-5 6-6\tf4cf2888\n");
        Assert.Equal(
            [new(2, "Pica la cebolla y el ajo.", "Chop the shallot and the garlic.", new(2026, 12, 21, 6, 26, 20, TimeSpan.Zero))],
                Open().All);
    }

    [Fact]
    public void Any_fields_survive_a_line() => Gen.String[Gen.Char["\\tnr\t\n\r é"], 0, 8].Array[2, 4].Check(
        cases: 300, fields => Assert.Equal(fields, JournalLine.Open(JournalLine.Seal(fields).AsSpan()[..^1])));

    [Fact]
    public void Corrections_and_withdrawals_survive_reopening_and_ids_are_never_reused()
    {
        Corrections corrections = Open();
        Correction kept = corrections.Learn(" uno\tdos\\n\ntres\ud800 ", "one\r\ntwo");
        Assert.True(corrections.Withdraw(corrections.Learn("dos", "two").Id));
        Assert.False(corrections.Withdraw(2));

        Assert.Equal("uno\tdos\\n\ntres\ufffd", kept.Source);
        Assert.Equal([kept], Open().All);
        Assert.Equal(3, Open().Learn("tres", "three").Id);
    }

    [Fact]
    public void A_journal_cut_at_any_byte_keeps_its_whole_records_and_takes_more()
    {
        byte[] whole = TwoRecords();
        int[] ends = [.. whole.Index().Where(one => one.Item == '\n').Select(one => one.Index)];
        for (int length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(JournalPath, whole[..length]);
            Open().Learn("tres", "three");
            string[] expected = [.. ((string[])["uno", "dos"]).Where((_, index) => length >= ends[index + 1]), "tres"];
            Assert.Equal(expected, Open().All.Select(one => one.Source));
        }
    }

    [Fact]
    public void A_changed_byte_is_reported_with_its_line_and_deleting_the_line_cures_it()
    {
        byte[] whole = TwoRecords();
        for (int place = 0; place < whole.Length - 1; place++)
        {
            File.WriteAllBytes(JournalPath, [.. whole[..place], (byte)(whole[place] ^ 1), .. whole[(place + 1)..]]);
            Assert.Contains($"line {1 + whole.AsSpan(0, place).Count((byte)'\n')}:", Assert.Throws<InputException>(Open).Message,
                StringComparison.Ordinal);
        }

        File.WriteAllLines(
            JournalPath, Encoding.UTF8.GetString(whole).Split('\n').Where(line => !line.Contains("uno", StringComparison.Ordinal)));
        Assert.Equal("dos", Assert.Single(Open().All).Source);
    }

    [Fact]
    public void A_journal_saved_by_an_editor_opens()
    {
        File.WriteAllText(JournalPath, Encoding.UTF8.GetString(TwoRecords()).Replace("\n", "\r\n").TrimEnd(), Encoding.UTF8);
        Open().Learn("tres", "three");
        Assert.Equal(3, Open().All.Count);
    }

    [Fact]
    public void Other_files_newer_versions_and_other_languages_are_refused()
    {
        Open().Learn("uno", "one");
        Assert.Contains("from es to en", Assert.Throws<InputException>(() => new PlainReader().Open(_folder["model"], from: "fr"))
            .Message, StringComparison.Ordinal);
        File.WriteAllBytes(JournalPath, JournalLine.Seal("firth-corrections", "2", "es", "en"));
        Assert.Contains("Upgrade", Assert.Throws<InputException>(Open).Message, StringComparison.Ordinal);
        File.WriteAllText(JournalPath, "my notes");
        Assert.Contains("not the header", Assert.Throws<InputException>(Open).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_user_of_a_journal_sees_what_the_others_do()
    {
        (Corrections first, Corrections second) = (Open(), Open());
        Assert.Equal(1, first.Learn("uno", "one").Id);
        Assert.Equal(2, second.Learn("dos", "two").Id);
        Assert.True(first.Withdraw(2));
        Assert.Equal("uno", Assert.Single(second.All).Source);

        File.Delete(JournalPath);
        Assert.Empty(first.All);
        first.LearnAll(
            [new("tres", "three"), new("cuatro", "four"), new("cinco", "five")], null, TestContext.Current.CancellationToken);
        Assert.Equal(["tres", "cuatro", "cinco"], second.All.Select(one => one.Source));
    }

    [Fact]
    public void A_reader_does_not_wait_for_a_writer_and_outlives_damage()
    {
        Corrections reader = Open();
        Open().Learn("uno", "one");
        using (new FileStream(JournalPath, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            Assert.Empty(reader.All);
        Assert.Single(reader.All);

        File.AppendAllText(JournalPath, "rubbish\n");
        Assert.Single(reader.All);
        Assert.Throws<InputException>(() => reader.Learn("dos", "two"));
    }

    [Theory]
    [InlineData(' ', 0)]
    [InlineData('-', 1)]
    public void Pairs_are_linked_again_only_if_their_words_have_changed(char separator, int linked)
    {
        Open().Learn("uno dos", "one two");
        var reader = new PlainReader { Separator = separator };
        reader.Open(_folder["model"]);
        Assert.Equal(linked, reader.Linked);
    }

    [Fact]
    public void White_space_that_an_editor_left_is_no_damage()
    {
        File.WriteAllText(JournalPath, Encoding.UTF8.GetString(TwoRecords()).Replace("\n", " \t\r\n  \r\n", StringComparison.Ordinal));
        Open().Learn("tres", "three");
        Assert.Equal(["one", "two", "three"], Open().All.Select(correction => correction.Target));
    }

    [Fact]
    public void Lines_that_end_in_carriage_returns_are_not_taken_for_one_torn_line()
    {
        File.WriteAllText(JournalPath, Encoding.UTF8.GetString(TwoRecords()).Replace('\n', '\r'));
        Assert.Contains("line 1: lines end in a carriage return", Assert.Throws<InputException>(Open).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_last_record_is_reported_and_kept_aside_and_its_id_is_not_used_again()
    {
        byte[] whole = TwoRecords();
        Assert.Null(Open().Warning);
        File.WriteAllBytes(JournalPath, [.. whole[..^1], (byte)'9']);

        Corrections corrections = Open();
        Assert.Contains("line 3: the last record is damaged", corrections.Warning, StringComparison.Ordinal);
        Assert.True(corrections.Withdraw(1));
        Assert.Contains("dos\ttwo", File.ReadAllText($"{JournalPath}.damaged"), StringComparison.Ordinal);
        Assert.Null(Open().Warning);
        Assert.Equal(3, Open().Learn("tres", "three").Id);
    }

    [Fact]
    public void Contexts_files_and_scopes_are_read_from_a_journal_that_was_written_once()
    {
        File.Copy(Repository.PathOf("tests/Firth.Tests/Compatibility/scopes.corrections"), JournalPath);
        Assert.Equal(
            [("verb", "app.po", null), (null, null, new CorrectionScope { Project = "a=b", IsMessageOnly = true })],
            Open().All.Select(one => (one.Context, one.File, one.Scope)));
        Assert.Equal(2, Open().Latest()[0].Batch);
    }

    [Fact]
    public void Learning_a_batch_again_changes_nothing_even_where_it_translates_one_message_in_two_ways()
    {
        SentencePair[] batch = [new("uno", "one"), new("%d días", "%d dnya"), new("%d días", "%d dney"), new("uno", "one")];
        IReadOnlyList<Correction> first = Open().LearnAll(batch, null, TestContext.Current.CancellationToken);
        byte[] journal = File.ReadAllBytes(JournalPath);

        Assert.Equal([3, 1, 2, 3], first.Select(one => one.Id));
        Assert.Equal(first, Open().LearnAll(batch, null, TestContext.Current.CancellationToken));
        Assert.Equal(journal, File.ReadAllBytes(JournalPath));
        Assert.Equal((4, 5), (Open().Learn("uno", "a").Id, Open().Learn("uno", "one").Id));
    }

    [Fact]
    public void A_batch_with_a_fault_at_its_end_stores_nothing()
    {
        SentencePair[] batch = [.. Enumerable.Range(0, 600).Select(count => new SentencePair($"{count}", "n")), new("uno", " ")];
        Assert.Throws<InputException>(() => Open().LearnAll(batch, null, TestContext.Current.CancellationToken));
        Assert.Empty(Open().All);
    }

    [Fact]
    public void Many_are_withdrawn_at_once()
    {
        Open().LearnAll([new("uno", "one"), new("dos", "two"), new("tres", "three")], null, TestContext.Current.CancellationToken);
        Assert.Equal(2, Open().WithdrawAll([1, 3, 3, 9]));
        Assert.Equal("dos", Assert.Single(Open().All).Source);
    }

    private Corrections Open() => new PlainReader().Open(_folder["model"]);

    private byte[] TwoRecords()
    {
        Open().LearnAll([new("uno", "one"), new("dos", "two")]);
        return File.ReadAllBytes(JournalPath);
    }
}
