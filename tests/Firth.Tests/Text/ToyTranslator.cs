using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Text;

/// <summary>Stands in for the decoder, so that a test can say exactly which words and links come back.</summary>
internal static class ToyTranslator
{
    /// <summary>A pipeline trained on texts that are each their own translation.</summary>
    public static TextPipeline Trained(params string[] texts) =>
        TextPipeline.Train(texts.Select(text => new SentencePair(text, text)), Tokenizer.Standard, 100, Job.Default).Pipeline;

    /// <summary>
    /// Renders words written as <c>word</c> (unlinked), <c>word^2</c> (linked to source word 2), <c>=2</c> (a copy of it) or
    /// <c>!Some~Term^2</c> (literal).
    /// </summary>
    public static RenderedText Render(this TextPipeline pipeline, string source, string translation, Vocabulary? known = null)
    {
        List<TargetWord> words = [];
        List<Link> links = [];
        foreach (string[] parts in translation.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(item => item.Split('^')))
        {
            links.AddRange(parts[1..].Select(position => new Link(Number(position), words.Count)));
            words.Add(parts[0] switch
            {
                ['=', _, ..] => new("?", Copies: Number(parts[0][1..])),
                ['!', _, ..] => TargetWord.Literal(parts[0][1..].Replace('~', ' ')),
                string word => new(word),
            });
        }

        return pipeline.Render(pipeline.Prepare(source, known), words, links);
    }

    private static int Number(string digits) => int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture);
}
