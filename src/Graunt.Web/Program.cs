using System.Globalization;
using Graunt.Web;
using Graunt.Web.Components;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
await Browser.Load();
WebAssemblyHostBuilder builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
await builder.Build().RunAsync();
