using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Support;

internal static class TokenizerExtensions
{
    public static Corpus ToCorpus(this Tokenizer tokenizer, IEnumerable<string> lines, Vocabulary? known = null) =>
        tokenizer.ToCorpus(lines, new Job { Threads = 1 }, known);
}
