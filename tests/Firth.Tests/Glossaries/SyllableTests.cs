using Firth.Glossaries;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Glossaries;

public class SyllableTests
{
    private static readonly (string English, string Thai)[] Verbs =
        [("open", "เปิด"), ("save", "บันทึก"), ("show", "แสดง"), ("check", "ตรวจสอบ"), ("print", "พิมพ์"), ("choose", "เลือก")];

    private static readonly (string English, string Thai)[] Nouns =
    [
        ("status", "สถานะ"), ("window", "หน้าต่าง"), ("file", "แฟ้ม"), ("memory", "หน่วยความจำ"), ("size", "ขนาด"), ("group", "กลุ่ม"),
        ("database", "ฐานข้อมูล"), ("member", "สมาชิก"), ("line", "บรรทัด"), ("icon", "ไอคอน"),
    ];

    [Theory]
    [InlineData("")]
    [InlineData("\u200B")]
    public void Terms_are_whole_words_and_the_limit_counts_words(string gap)
    {
        SentencePair[] pairs =
        [
            .. from verb in Verbs
               from noun in Nouns
               from owner in Nouns
               where noun != owner
               select new SentencePair(
                   string.Join(gap, verb.Thai, noun.Thai, "ของ", owner.Thai), $"{verb.English} the {noun.English} of the {owner.English}"),
            .. from verb in Verbs
               from noun in Nouns
               select new SentencePair(string.Join(gap, verb.Thai, noun.Thai, "ของ %s"), $"{verb.English} the {noun.English} of %s"),
            .. Enumerable.Range(0, 60).Select(number => new SentencePair($"{number} ของ 60", $"{number} of 60")),
            .. Verbs.Concat(Nouns).Select(word => new SentencePair(word.Thai, word.English)),
        ];
        (string, string)[] terms =
            [.. Glossary.Extract(pairs, options: new() { MostWords = 1 }).Entries.Select(entry => (entry.Target, entry.Source))];
        Assert.Subset(Verbs.Concat(Nouns).ToHashSet(), terms.ToHashSet());
        Assert.Contains(("memory", "หน่วยความจำ"), terms);
        Assert.Contains(("status", "สถานะ"), terms);
    }

    [Fact]
    public void A_common_phrase_is_cut_where_both_parts_stand_alone()
    {
        int[][] runs = [.. Enumerable.Repeat<int[][]>([[1, 2, 3, 4], [1, 2], [3, 4], [5, 3, 6]], 20).SelectMany(some => some)];
        var lexicon = new SyllableLexicon(runs, _ => true, Job.Default);
        Assert.Equal([0..2, 2..4], lexicon.Segment([1, 2, 3, 4]));
        Assert.Equal([0..3, 3..4, 4..6], lexicon.Segment([5, 3, 6, 9, 1, 2]));
    }

    [Fact]
    public void A_stray_link_of_one_syllable_does_not_link_its_word()
    {
        var source = new JoinedText(Corpus.FromWords([["a", "b"]]));
        var target = new JoinedText(Corpus.FromWords([["wxyz", "v"]]), Jagged.Of<int>([[0, 4, 5]]));
        Jagged<Link> links = Jagged.Of<Link>([[new(0, 0), new(0, 1), new(0, 2), new(1, 3), new(1, 4)]]);
        Assert.Equal([new(0, 0), new(1, 1)], JoinedText.Link(source, target, links).Links[0].ToArray());
    }
}
