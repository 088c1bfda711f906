package dev.footlight.system.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.support.Run;
import dev.footlight.client.RoomClient;
import dev.footlight.client.support.Client;
import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.Ports;
import dev.footlight.server.support.PrivateCertificate;
import dev.footlight.server.support.Samples;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TlsTest extends SystemTest {
  private Path certificate;
  private Path key;

  @BeforeEach
  void makeAPrivateCertificate() throws Exception {
    var made = PrivateCertificate.make(temp);
    certificate = made.certificate();
    key = made.key();
  }

  private void assertChatAndFramesWork(Link link) {
    var ana = closer.add(new Client(RoomClient.builder(link).name("ana").trust(certificate)));
    var heard = ana.follow("lobby", Interest.live().withFrames(Interest.Frames.URL));

    // Large enough to be sent in slices.
    var image = Samples.heavy(700_000, 1);
    Wait.get(ana.rooms.show("lobby", Frame.builder().image(image).build()));
    assertThat(
            Run.of(
                    "hi\n",
                    "chat",
                    link.text(),
                    "--name",
                    "bo",
                    "--trust",
                    certificate,
                    "--data",
                    temp.resolve("bo"))
                .exit())
        .isZero();

    Wait.until(() -> heard.frame != null && heard.texts().equals(List.of("hi")));
    assertThat(heard.frame.image()).isEqualTo(image);
  }

  @Test
  void aPrivateCertificateWorksOnceItIsTrusted_andOnlyForItsName() {
    var link = start(serverIn("server").tls(certificate, key)).inviteLink();

    assertThat(link.text()).startsWith("https://");
    Run.of("", "export", link.text(), "--data", temp.resolve("cy")).assertFailed("--trust");
    Run.of(
            "",
            "export",
            link.text().replace("127.0.0.1", "localhost"),
            "--trust",
            certificate,
            "--data",
            temp.resolve("cy"))
        .assertFailed("certificate");
    assertChatAndFramesWork(link);
  }

  @Test
  @Tag("interop")
  void itWorksUnderAPathBehindNginx() throws IOException {
    int port = Ports.free();
    var server =
        start(serverIn("server").publicUrl(URI.create("https://127.0.0.1:" + port + "/review/")));
    var config =
        Files.writeString(
            temp.resolve("nginx.conf"),
            """
            daemon off; master_process off; pid nginx.pid; events {}
            http {
              access_log off; client_body_temp_path .; proxy_temp_path .;
              fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
              server {
                listen 127.0.0.1:%d ssl; ssl_certificate %s; ssl_certificate_key %s;
                location /review/ {
                  proxy_pass %s;
                  proxy_http_version 1.1;
                  proxy_set_header Host $http_host;
                  proxy_set_header Upgrade $http_upgrade;
                  proxy_set_header Connection $http_connection;
                  proxy_buffering off;
                  client_max_body_size 64m;
                }
              }
            }\
            """
                .formatted(port, certificate, key, server.running().hostLink().server()));
    closer.add(
        new Child(
            temp,
            List.of(
                "/usr/sbin/nginx",
                "-e",
                "stderr",
                "-p",
                temp.toString(),
                "-c",
                config.toString())));
    Wait.until(() -> Ports.isOpen(port));

    assertChatAndFramesWork(server.inviteLink());
  }
}
