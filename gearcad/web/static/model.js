// The parts turning in mesh. Meshes, placements and speeds all come from the server.
import * as THREE from "./three/three.module.min.js";
import { OrbitControls } from "./three/OrbitControls.js";

const COLOURS = [0xd6a454, 0x8aa6c4, 0x96b68c, 0xc48c84, 0xaaaab0];
const TURNS_A_SECOND = 0.08;

const unpacked = (text, Type) => new Type(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);

export class Model {
  #parts = new THREE.Group();
  #movers = [];
  #turns = 0;
  #size = 0;
  #pace = 1;
  #isDirty = true;

  constructor(panel, isTurning) {
    const renderer = new THREE.WebGLRenderer({ antialias: true });
    renderer.setClearColor(0xffffff);
    panel.prepend(renderer.domElement);
    this.camera = new THREE.PerspectiveCamera(28);
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, renderer.domElement);
    this.controls.addEventListener("change", () => (this.#isDirty = true));
    const lamp = new THREE.DirectionalLight(0xffffff, 2.1);
    lamp.position.set(-0.5, 0.7, 1);
    this.camera.add(lamp, lamp.target);
    const scene = new THREE.Scene().add(this.camera, this.#parts, new THREE.AmbientLight(0xffffff, 1.0));
    new ResizeObserver(() => {
      if (!panel.clientWidth) return;
      renderer.setSize(panel.clientWidth * devicePixelRatio, panel.clientHeight * devicePixelRatio, false);
      this.camera.aspect = panel.clientWidth / panel.clientHeight;
      this.camera.updateProjectionMatrix();
      this.#isDirty = true;
    }).observe(panel);
    let last = 0;
    renderer.setAnimationLoop((now) => {
      if (isTurning()) this.#turns += Math.min((now - last) / 1000, 0.1) * TURNS_A_SECOND * this.#pace;
      last = now;
      if (panel.hidden || !(this.#isDirty || isTurning())) return;
      this.#isDirty = false;
      this.#movers.forEach((move) => move());
      renderer.render(scene, this.camera);
    });
  }

  show(parts, isNewKind) {
    this.#parts.traverse((object) => [object.geometry, object.material].forEach((item) => item?.dispose()));
    this.#parts.clear();
    this.#movers = [];
    // A rack has ends, so its drive swings to and fro. A worm has to spin for its wheel to move.
    const swings = parts.some((part) => part.slides);
    const turns = () => (swings ? 0.15 * Math.sin(7 * this.#turns) : this.#turns);
    this.#pace = parts.length > 1 && Math.abs(parts[1].speed) < 0.13 ? 6 : 1;
    parts.forEach((part, index) => {
      const geometry = new THREE.BufferGeometry();
      geometry.setAttribute("position", new THREE.BufferAttribute(unpacked(part.vertices, Float32Array), 3));
      geometry.setIndex(new THREE.BufferAttribute(unpacked(part.triangles, Uint32Array), 1));
      const material = new THREE.MeshLambertMaterial({ color: COLOURS[index % COLOURS.length], flatShading: true });
      for (const placement of part.placements) {
        const mesh = new THREE.Mesh(geometry, material);
        const stand = new THREE.Group().add(mesh);
        stand.applyMatrix4(new THREE.Matrix4().set(...placement));
        this.#parts.add(part.orbit ? this.#carried(stand, ...part.orbit, turns) : stand);
        this.#movers.push(() => {
          if (part.slides) mesh.position.x = part.speed * turns();
          else mesh.rotation.z = 2 * Math.PI * part.speed * turns();
        });
      }
      for (const frames of part.companions) this.#addLine(frames, turns);
    });
    this.#frame(isNewKind);
    this.#isDirty = true;
  }

  /** A planet goes round with its carrier. */
  #carried(stand, placement, speed, turns) {
    const matrix = new THREE.Matrix4().set(...placement);
    stand.applyMatrix4(matrix.clone().invert());
    const arm = new THREE.Group().add(stand);
    this.#movers.push(() => (arm.rotation.z = 2 * Math.PI * speed * turns()));
    const carrier = new THREE.Group().add(arm);
    carrier.applyMatrix4(matrix);
    return carrier;
  }

  /** A follower or a chain: one polyline for each equal step of the first part's turn. */
  #addLine(frames, turns) {
    const line = new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial({ color: 0x1d2630 }));
    const points = new THREE.Float32BufferAttribute(frames[0].flat(), 3);
    line.geometry.setAttribute("position", points);
    line.frustumCulled = false;
    this.#parts.add(line);
    this.#movers.push(() => {
      points.set(frames[Math.round(turns() * frames.length) % frames.length].flat());
      points.needsUpdate = true;
    });
  }

  /** Keeps the user's viewpoint while the design stays about the same size. */
  #frame(always) {
    const { center, radius } = new THREE.Box3().setFromObject(this.#parts).getBoundingSphere(new THREE.Sphere());
    if (!always && Math.abs(Math.log(radius / this.#size)) < 0.2) return;
    this.#size = radius;
    const distance = (3.1 * radius) / Math.min(this.camera.aspect, 1);
    this.camera.position.copy(center).add(new THREE.Vector3(0.3, -0.68, 0.67).multiplyScalar(distance));
    Object.assign(this.camera, { near: radius / 50, far: radius * 50 }).updateProjectionMatrix();
    this.controls.target.copy(center);
    this.controls.update();
  }
}
