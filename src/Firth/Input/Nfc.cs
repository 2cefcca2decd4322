namespace Firth.Input;

/// <summary>Composes accents, so that a file saved in NFD reads like any other.</summary>
internal static class Nfc
{
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange('\0', '\u02FF'))
            return text;
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair or U+FFFE has no normal form.
            return text;
        }
    }
}
