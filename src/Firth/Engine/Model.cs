using System.Collections.Concurrent;
using Firth.Decoding;
using Firth.Storage;

namespace Firth.Engine;

/// <summary>
/// A trained translation model. It is safe to share between threads. Get one from <see cref="Trainer"/> or
/// <see cref="Open"/>, and translate with a <see cref="Translator"/>.
/// </summary>
public sealed class Model : IDisposable
{
    private readonly Container? _file;
    private readonly ConcurrentBag<Decoder> _idleDecoders = [];
    private readonly Lock _lifetime = new();
    private int _users;
    private bool _isDisposed;

    internal Model(ModelContents contents, Container? file = null) => (Contents, _file) = (contents, file);

    /// <summary>The language that it translates from.</summary>
    public string SourceLanguage => Contents.Settings.SourceLanguage;

    /// <summary>The language that it translates into.</summary>
    public string TargetLanguage => Contents.Settings.TargetLanguage;

    /// <summary>Read it only under <see cref="Use"/>.</summary>
    internal ModelContents Contents { get; }

    /// <summary>Opens a model file. The file is checked and mapped into memory, not read, so this is quick.</summary>
    /// <exception cref="InputException">The file is missing, damaged, from a newer Firth, or not a model.</exception>
    public static Model Open(string path)
    {
        var file = Container.Open(path, ContainerKind.Model);
        try
        {
            return new(ModelContents.Read(file), file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Writes the model as one file. If that fails, any earlier file of the name is intact.</summary>
    public void Save(string path)
    {
        using Lease lease = Use();
        ContainerWriter.Write(path, ContainerKind.Model, Contents.Write);
    }

    /// <summary>Says what the model holds.</summary>
    public ModelInfo Describe()
    {
        using Lease lease = Use();
        return ModelInfo.Of(Contents, _file);
    }

    /// <summary>Releases the file, once the translations that are under way have finished.</summary>
    public void Dispose()
    {
        lock (_lifetime)
        {
            _isDisposed = true;
            CloseIfUnused();
        }
    }

    /// <summary>Keeps the file mapped until the lease is disposed.</summary>
    internal Lease Use()
    {
        lock (_lifetime)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _users++;
            return new(this);
        }
    }

    internal Decoder RentDecoder() => _idleDecoders.TryTake(out Decoder? decoder) ? decoder : Contents.CreateDecoder();

    internal void Return(Decoder decoder) => _idleDecoders.Add(decoder);

    private void CloseIfUnused()
    {
        if (!_isDisposed || _users > 0)
            return;
        _idleDecoders.Clear();
        _file?.Dispose();
    }

    internal readonly struct Lease(Model model) : IDisposable
    {
        public void Dispose()
        {
            lock (model._lifetime)
            {
                model._users--;
                model.CloseIfUnused();
            }
        }
    }
}
