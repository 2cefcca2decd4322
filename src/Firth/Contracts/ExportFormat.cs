namespace Firth.Engine;

/// <summary>Another decoder's files.</summary>
public enum ExportFormat
{
    /// <summary>A moses.ini, text tables and an ARPA model.</summary>
    Moses,

    /// <summary>A joshua.config, a grammar and an ARPA model. For hierarchical models only.</summary>
    Joshua,
}
