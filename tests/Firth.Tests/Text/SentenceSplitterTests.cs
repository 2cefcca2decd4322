using Firth.Text;

namespace Firth.Tests.Text;

public sealed class SentenceSplitterTests
{
    [Theory]
    [InlineData("It works. |Does it? |Yes!")]
    [InlineData("Mr. Smith met Prof. Jones and J. K. Rowling. |They talked.")]
    [InlineData("See fig. 3, e.g. this one, etc. and stop. |Version 1.2 is out.")]
    [InlineData("I met Bob. |He left the U.S. |The U.S. Senate met.")]
    [InlineData("He said \"Stop.\" |Then (he left.) |\"Why?\" she asked.")]
    [InlineData("La Sra. García vino. |¿Por qué? |Il dit : « Non. » |Puis il part.")]
    [InlineData("1. Am 3. Oktober sagte er: „Ja.“ |Es war 1990. |Dann ging er.")]
    [InlineData("我们来了。|他说：“好！”|“你呢？”")]
    [InlineData("यह घर है। |वह बड़ा है।")]
    [InlineData("<b>One thing. Two things.</b> |Open www.example.org. |<i>Three</i> things.")]
    [InlineData("A heading\n\n|A wrapped\nline. |iPhone sales rose.")]
    public void Sentences_end_at_the_bars(string marked)
    {
        string text = marked.Replace("|", "", StringComparison.Ordinal);
        Assert.Equal(marked.Split('|', StringSplitOptions.TrimEntries),
            SentenceSplitter.Split(Tokenizer.Standard.Read(text)).Select(range => text[range]));
    }

    [Fact]
    public void Training_text_teaches_abbreviations()
    {
        const string Text = "It weighs approx. Nothing at all.";
        Assert.Equal(2, SentenceSplitter.Split(Tokenizer.Standard.Read(Text)).Length);
        Assert.Single(ToyTranslator.Trained("It is approx. ten.", "Take approx. two.").SplitSentences(Tokenizer.Standard.Read(Text)));
    }

    [Fact]
    public void Only_blanks_lie_between_the_sentences_of_any_text()
    {
        foreach (string text in RandomText.Samples(seed: 5, count: 3000))
        {
            Index end = 0;
            foreach (Range sentence in SentenceSplitter.Split(Tokenizer.Standard.Read(text)).Append(^0..^0))
            {
                Assert.Matches(@"^[\s\p{Cc}\p{Cf}]*\z", text[end..sentence.Start]);
                end = sentence.End;
            }
        }
    }
}
