using Firth.Languages;

namespace Firth.Messages;

/// <summary>Texts of which a program shows one, by a number or a key: <c>{n, plural, one {# file} other {# files}}</c>.</summary>
internal abstract class Choice
{
    /// <summary>The whole construct, with the branches that the language needs. All that is not a branch's text is a code.</summary>
    /// <param name="language">The language of the translation.</param>
    /// <param name="translate">Translates one branch, with any choices inside it.</param>
    public abstract Segment Translate(LanguageTag language, Func<Segment, Segment> translate);
}
