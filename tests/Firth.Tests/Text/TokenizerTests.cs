using System.Text;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed class TokenizerTests
{
    [Theory]
    [InlineData("Hello, World...", "hello , world ...")]
    [InlineData("L’eau qu'à dell'arte o'clock", "l' eau qu' à dell' arte o' clock")]
    [InlineData("I'm John's, we'll, don't; 'no' dogs'", "i 'm john 's , we 'll , don 't ; ' no ' dogs '")]
    [InlineData("l'<b>eau</b> d'%s %s's turn", "l' <b> eau </b> d' %s %s 's turn")]
    [InlineData("well-known COVID-19, 1990-95 - п'ять", "well-known covid-19 , 1990 - 95 - п'ять")]
    [InlineData("1,000.5 at 12:30, 10\u202F000 or 5\u00A0km.", "1,000.5 at 12:30 , 10\u00A0000 or 5 km .")]
    [InlineData("The U.S. e.g. a.txt v1.2 end.Next", "the u.s. e.g. a.txt v1.2 end . next")]
    [InlineData("Cafe\u0301 co\u00ADop a\u200Bb ＡＢ１", "café coop a b ab1")]
    [InlineData("İSTANBUL ΟΔΟΣ 𐐀", "istanbul οδος 𐐨")]
    [InlineData("Işık Iaşi It", "ışık iaşi it")]
    [InlineData("ﬁle ｶﾞｲﾄﾞ ﻣﻠﻒ", "file ガイド ملف")]
    [InlineData("हिन्दी भाषा। می\u200Cروم", "हिन्दी भाषा । می\u200Cروم")]
    [InlineData("我们喜欢北京的iPhone。𠀀", "我们 喜欢 北京 的 iphone 。 𠀀")]
    [InlineData("ファイルをきょう", "ファイル を きょ う")]
    [InlineData("เขาทำดี", "เขา ทำ ดี")]
    [InlineData("บันทึกหน้าขั้นต่อ", "บัน ทึก หน้า ขั้น ต่ อ")]
    [InlineData("a ||| b [X,1] x | y", "a ||| b [ x , 1 ] x | y")]
    [InlineData("mode 0%04o of .git/config in std::vector", "mode 0 %04o of .git/config in std::vector")]
    [InlineData("http://a.org/b، http://a.org/bดี http://a.org/한국", "http://a.org/b ، http://a.org/b ดี http://a.org/한국")]
    [InlineData("Save _As", "save as")]
    [InlineData("E&xit", "exit")]
    [InlineData("_ทำดี", "ทำ ดี")]
    [InlineData("ทำเ_ขา", "ทำ เขา")]
    [InlineData("AT&T", "at&t")]
    [InlineData("Set max_size", "set max_size")]
    [InlineData("Use the _id field.", "use the _id field .")]
    public void Ordinary_text_is_split_and_folded(string text, string words) =>
        Assert.Equal(words.Split(' '), Tokenizer.Standard.Tokenize(text).Select(token => token.Word));

    [Theory]
    [InlineData(TokenKind.Variable, "%s %1$s %-10.3lf %(n)d %.*s %llu %@ %1 %Y %<PRIu64> %{n} %<n>s %PATH% %1!s! %2$*1$d %'d")]
    [InlineData(TokenKind.Variable, "%Id %I02d %1$Ilu %I64d %I %Ey %Od %d%% %.1f%%")]
    [InlineData(TokenKind.Variable, "{count} {{name}} {{{raw}}} ${x} $HOME $(CC) {} {0:N2} {0,-5} {a.b!r} #{x}")]
    [InlineData(TokenKind.Address, "https://example.org/a_(b)?c=d&e=%20#f www.example.org a.b+c@example.co.uk example.org/help")]
    [InlineData(TokenKind.Address, @"/usr/bin/ ~/.bashrc ../a/b.c C:\new\table.txt \\host\share src/main.c")]
    [InlineData(TokenKind.Option, "--force --dry-run --color=auto -v")]
    [InlineData(TokenKind.Emoji, "😀 👍🏽 👨‍👩‍👧 🇫🇷 ❤️ 1️⃣")]
    [InlineData(TokenKind.Entity, @"&amp; &#233; &#xE9; %% \u00e9")]
    [InlineData(TokenKind.Escape, @"\n \t")]
    [InlineData(TokenKind.Tag, "<b> </b> <br/> <0/> <!--x-->")]
    public void A_protected_form_is_one_token(TokenKind kind, string forms) => Assert.All(forms.Split(' '), form =>
    {
        foreach (string frame in (string[])["See {0}.", "See ({0}), then", "See \"{0}\"", "请看 {0}。"])
        {
            string text = frame.Replace("{0}", form, StringComparison.Ordinal);
            Token token = Assert.Single(Tokenizer.Standard.Tokenize(text), token => token.IsProtected);
            Assert.Equal((form, kind), (text[token.Start..token.End], token.Kind));
        }
    });

    [Theory]
    [InlineData("<g id=\"1\">")]
    [InlineData("<a href='x>y' hidden class=c>")]
    [InlineData("<x id=\"2\" />")]
    [InlineData("{{ user.name }}")]
    [InlineData("{n, plural, one {# file} other {# files}}")]
    [InlineData("% d")]
    public void A_protected_form_may_hold_spaces_but_its_word_does_not(string form)
    {
        Token token = Assert.Single(Tokenizer.Standard.Tokenize(form));
        Assert.True(token.IsProtected);
        Assert.DoesNotContain(' ', token.Word);
    }

    [Theory]
    [InlineData("50% de los votos, 50 % d'entre eux, 20%off, 5%-10%, 50%-ige, %50, el % de")]
    [InlineData("a < b and c > d, a <b and c> d, x<3")]
    [InlineData("$5, US$ 10, and/or, km/h, 1/2/2020, yes / no, he/she/they")]
    [InlineData("dijo -y con razón- que -5 es--sí--poco, R&D; a & b")]
    [InlineData("{ some words } at 10:30, note:this")]
    public void Ordinary_text_holds_nothing_protected(string text) =>
        Assert.DoesNotContain(Tokenizer.Standard.Tokenize(text), token => token.IsProtected);

    [Fact]
    public void Prepared_text_splits_at_spaces_and_tabs_only() => Assert.Equal<Token>(
        [new("10\u00A0000", 1, 6), new("a\u200Bb\u202Fc,", 8, 6), new("é", 16, 2), new("<s>", 19, 3)],
        Tokenizer.Prepared.Tokenize(" 10\u00A0000\tA\u200Bb\u202Fc,  E\u0301 <s>"));

    [Fact]
    public void Tokens_and_the_blanks_between_them_give_any_text_back()
    {
        foreach (string text in RandomText.Samples(seed: 1, count: 5000))
        {
            var joined = new StringBuilder();
            foreach (Token token in Tokenizer.Standard.Tokenize(text).Append(new("end", text.Length, 0)))
            {
                string gap = text[joined.Length..token.Start];
                Assert.Matches(@"^[\s\p{Cc}\p{Cf}]*\z", gap);
                Assert.Matches(@"^[^ \t\r\n]+\z", token.Word);
                joined.Append(gap).Append(text, token.Start, token.Length);
            }

            Assert.Equal(text, joined.ToString());
        }
    }

    [Fact]
    public void Decomposed_accents_give_the_same_words()
    {
        const string Text = "Él a été à l'Hôtel d'Évry, É.U. 한국어 Việt йод が";
        Assert.Equal(
            Tokenizer.Standard.Tokenize(Text).Select(token => token.Word),
            Tokenizer.Standard.Tokenize(Text.Normalize(NormalizationForm.FormD)).Select(token => token.Word));
    }

    [Fact]
    public void A_corpus_holds_the_tokens_with_the_same_ids_at_any_thread_count()
    {
        string[] lines = [.. RandomText.Samples(seed: 2, count: 20_000)];
        Corpus expected = Corpus.FromWords(lines.Select(line => Tokenizer.Standard.Tokenize(line).Select(token => token.Word)));
        Corpus corpus = Tokenizer.Standard.ToCorpus(lines, new Job { Threads = 3 });
        Assert.True(expected.Sentences.Items.Span.SequenceEqual(corpus.Sentences.Items.Span));
        Assert.True(expected.Sentences.Starts.Span.SequenceEqual(corpus.Sentences.Starts.Span));
    }

    [Fact]
    public void A_file_names_its_rules_and_newer_rules_are_refused()
    {
        using var folder = new TempFolder();
        ContainerWriter.Write(folder["model"], ContainerKind.Model, file =>
        {
            Tokenizer.Prepared.Write(file, "a");
            Tokenizer.Standard.Write(file, "b");
            file.Add<int>("c/rules", [99]);
        });
        using var file = Container.Open(folder["model"], ContainerKind.Model);
        Assert.Same(Tokenizer.Prepared, Tokenizer.Read(file, "a"));
        Assert.Same(Tokenizer.Standard, Tokenizer.Read(file, "b"));
        Assert.Contains("Upgrade", Assert.Throws<InputException>(() => Tokenizer.Read(file, "c")).Message, StringComparison.Ordinal);
    }
}
