using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Firth.Server.Monitoring;
using Firth.Server.Service;
using Microsoft.AspNetCore.Server.Kestrel.Https;

namespace Firth.Server.Http;

/// <summary>The server's certificate and its chain, read again when their files change, as they do at each renewal.</summary>
internal sealed class TlsCertificate
{
    private readonly (string Certificate, string Key) _files;
    private readonly ServerLog _log;
    private readonly Lock _reading = new();
    private (FileStamp?, FileStamp?) _tried;
    private SslStreamCertificateContext _current;

    /// <exception cref="InputException">The files are not a certificate and its key.</exception>
    public TlsCertificate((string Certificate, string Key) files, ServerLog log)
    {
        (_files, _log) = (files, log);
        (_tried, _current) = (Stamps(), Read());
    }

    public TlsHandshakeCallbackOptions Handshake =>
        new() { OnConnection = _ => ValueTask.FromResult(new SslServerAuthenticationOptions { ServerCertificateContext = Latest() }) };

    private (FileStamp?, FileStamp?) Stamps() => (FileStamp.Of(_files.Certificate), FileStamp.Of(_files.Key));

    private SslStreamCertificateContext Latest()
    {
        lock (_reading)
        {
            (FileStamp?, FileStamp?) before = _tried;
            _tried = Stamps();
            try
            {
                return _tried == before ? _current : _current = Read();
            }
            catch (InputException error)
            {
                _log.Warn("certificate-refused", $"{error.Message} The earlier certificate is still in use.");
                return _current;
            }
        }
    }

    private SslStreamCertificateContext Read()
    {
        try
        {
            X509Certificate2Collection chain = [];
            chain.ImportFromPemFile(_files.Certificate);
            using var pem = X509Certificate2.CreateFromPemFile(_files.Certificate, _files.Key);

            // Windows cannot serve with a key that came straight from PEM.
            X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), password: null);
            return SslStreamCertificateContext.Create(certificate, chain, offline: true);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException || ServerLog.IsOfDisk(error))
        {
            throw new InputException(
                $"{_files.Certificate} and {_files.Key} are not a certificate and its unencrypted key, in PEM. {error.Message}", error);
        }
    }
}
