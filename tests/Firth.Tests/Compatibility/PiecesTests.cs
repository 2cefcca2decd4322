using Firth.Engine;

namespace Firth.Tests.Compatibility;

/// <summary>The fixture is a model of an invented language, with an alphabet, views, names, plurals and a background.</summary>
public sealed class PiecesTests
{
    [Fact]
    public void A_stored_model_of_pieces_translates_as_it_did()
    {
        using var model = Model.Open(Repository.PathOf("tests/Firth.Tests/Compatibility/pieces.firth"));
        string[][] rows = [.. File.ReadLines(Repository.PathOf("tests/Firth.Tests/Compatibility/pieces.expected"))
            .Select(row => row.Split('\t'))];
        Assert.Equal(rows.Select(row => row[1]),
            new Translator(model).TranslateAll(rows.Select(row => row[0])).Select(draft => draft.Text));
    }
}
