using Firth.Methods.StandIns.Derivation;
using Firth.Tests.Rules;
using Firth.Text;

namespace Firth.Tests.StandIns;

public class DerivationTests
{
    private const string Entries =
        "hablar=speak;hablará=will speak;cantar=sing;cantará=will sing;mirar=look;mirará=will look;valorar=value;perro=dog;"
        + "perros=dogs;libro=book;libros=books;mesa=table;mesas=tables;coche=car;útil=useful;inútil=not useful;justo=fair;"
        + "injusto=not fair;seguro=safe;inseguro=not safe;capaz=able;nación=nation;estación=station;relación=relation;"
        + "creación=creation;acción=action;opción=option;moción=motion;noción=notion;porción=portion;vacaciones=vacation;"
        + "giro=rotation;otan=nato;anti=anti;citación=citation;mutación=mutation;dotación=dotation;ración=ration;rotor=rotors;"
        + "gobierno=government;kowalski=kowalski;nowak=nowak;walkowski=walkowski;kowak=kowak";

    private static readonly Deriver Spanish = From(Entries);

    [Theory]
    [InlineData("valorará", "will value")]
    [InlineData("coches", "cars")]
    [InlineData("incapaz", "not able")]
    [InlineData("rotación", "rotation")]
    [InlineData("anti-otan", "anti-nato")]
    [InlineData("util", "useful")]
    [InlineData("líbro", "book")]
    [InlineData("gobeirno", "government")]
    public void A_translation_is_derived(string word, string expected) =>
        Assert.Equal(expected, Spanish.Translate(word, hasCapital: false)[0].Text);

    [Theory]
    [InlineData("1984")]
    [InlineData("coche2")]
    [InlineData("zzyzx")]
    [InlineData("nowakowski")]
    [InlineData("-")]
    [InlineData("otan-")]
    [InlineData("io::gobierno-capaz")]
    [InlineData("a\uFFFEé")]
    public void Numbers_names_and_words_like_no_other_are_copied(string word) => Assert.Empty(Spanish.Translate(word, hasCapital: false));

    [Theory]
    [InlineData("كتاب=book", "كِتَاب", "book")]
    [InlineData("שלום=peace", "שָׁלוֹם", "peace")]
    [InlineData("ещё=still", "еще", "still")]
    [InlineData("कुल=total", "कल", null)]
    [InlineData("ป่า=forest", "ป้า", null)]
    [InlineData("かぎ=key", "かき", null)]
    public void Only_marks_that_may_be_left_out_make_a_variant(string entry, string word, string? expected) =>
        Assert.Equal(expected, Variants.Collect(From(entry).Known).ByAccents(word).Select(guess => guess.Text).FirstOrDefault());

    [Theory]
    [InlineData("saliendo", ",", false)]
    [InlineData("saliendo", "{value}", false)]
    [InlineData("saliendo", "leaving", true)]
    [InlineData("«", "\"", true)]
    public void A_word_is_never_glossed_as_a_placeholder_or_mere_punctuation(string word, string linked, bool isGlossed) =>
        Assert.Equal(isGlossed, From($"{word}={linked}").Known.Find(word) != Vocabulary.Unknown);

    [Fact]
    public void A_capital_makes_a_name_of_a_word() => Assert.Empty(Spanish.Translate("coches", hasCapital: true));

    [Fact]
    public void An_analogy_is_as_confident_as_its_pairs_agree()
    {
        // Three pairs agree, less a discount of 0.7, against a doubt of 2. The relative was seen twice, and is trusted 2 / 2.5.
        Guess guess = Assert.Single(new Analogies(Spanish.Known).Translate("valorará"));
        Assert.Equal(2.3f / 5 * 0.8f, guess.Confidence, 1e-5);
    }

    [Fact]
    public void Compounds_are_split_where_the_language_has_them()
    {
        Deriver german = From("haus=house;boot=boat;garten=garden;arbeit=work;markt=market;hausboot=house boat;gartenhaus=garden house;"
            + "hausarbeit=house work;bootsmarkt=boat market;hausgarten=house garden");
        Assert.Contains("work boat", german.Translate("arbeitsboot", hasCapital: false).Select(guess => guess.Text));
        Assert.DoesNotContain("dog table", Spanish.Translate("perromesa", hasCapital: false).Select(guess => guess.Text));
    }

    [Fact]
    public void Cognates_are_learned_across_alphabets()
    {
        Deriver russian = From("атом=atom;мотор=motor;томат=tomato;роман=roman;норма=norm;"
            + "тонна=ton;манна=manna;ротор=rotor;тротт=trot;оратор=orator");
        Assert.Equal("matron", russian.Translate("матрон", hasCapital: false)[0].Text);
    }

    [Fact]
    public void A_word_that_was_never_linked_is_translated_by_the_company_it_keeps()
    {
        AlignedCorpus corpus = AlignedText.ToCorpus(
            AlignedText.Parse("gas esquisto", "shale gas", "0-1"), AlignedText.Parse("el esquisto", "the shale", "0-0"),
            AlignedText.Parse("el gas", "the gas", "0-0 1-1"));

        // Dice without the first shared sentence: 2 * 1 / (2 + 2).
        var known = KnownWords.Collect(corpus, ToySystem.OneThread);
        Assert.Equal(new("shale", 0.5f), known.TranslationsOf(corpus.Source.Vocabulary.Find("esquisto"))[0]);
    }

    [Theory]
    [InlineData("values", "will value", "", "will ", "s", "")]
    [InlineData("city", "cities", "", "", "y", "ies")]
    public void An_edit_keeps_what_two_texts_share(
        string from, string to, string oldStart, string newStart, string oldEnd, string newEnd) =>
        Assert.Equal(new Edit(oldStart, newStart, oldEnd, newEnd), Edit.Between(from, to));

    [Fact]
    public void Unrelated_texts_have_no_edit() => Assert.Null(Edit.Between("went", "goes"));

    [Fact]
    public void Letters_are_aligned_with_late_gaps()
    {
        var aligner = new LetterAligner([]);
        Assert.Equal(["", "s", "t", "a", "b", "l", "e", ""], aligner.Align("estable", "stable")!);
        Assert.Equal(["a", "t", "a", "c", "k"], aligner.Align("atac", "atack")!);
        Assert.Null(aligner.Align("perro", "dog"));
    }

    private static Deriver From(string entries) => Deriver.Train(
        AlignedText.ToCorpus([.. $"{entries};{entries}".Split(';').Select(entry => entry.Split('=')).Select(sides => new AlignedText(
            [sides[0]], sides[1].Split(' '), [.. sides[1].Split(' ').Select((_, place) => new Link(0, place))]))]),
        ToySystem.OneThread);
}
